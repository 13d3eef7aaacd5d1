#include "support/workbook.hpp"

#include <fmt/format.h>
#include <zip.h>

#include <map>

namespace leafroute::test {

std::string zipped(const std::map<std::string, std::string>& files) {
  zip_source_t* memory = zip_source_buffer_create(nullptr, 0, 0, nullptr);
  zip_source_keep(memory);
  zip_t* archive = zip_open_from_source(memory, ZIP_TRUNCATE, nullptr);
  for (const auto& [name, text] : files) {
    const zip_int64_t index = zip_file_add(
        archive, name.c_str(), zip_source_buffer(archive, text.data(), text.size(), 0), 0);
    if (text.size() < 10'000) {
      zip_set_file_compression(archive, static_cast<zip_uint64_t>(index), ZIP_CM_STORE, 0);
    }
  }
  zip_close(archive);
  zip_stat_t size;
  zip_source_stat(memory, &size);
  std::string bytes(size.size, '\0');
  zip_source_open(memory);
  zip_source_read(memory, bytes.data(), bytes.size());
  zip_source_close(memory);
  zip_source_free(memory);
  return bytes;
}

namespace {

std::string relation(std::string_view id, std::string_view type, std::string_view target) {
  return fmt::format(R"(<Relationship Id="{}" Type="relationships/{}" Target="{}"/>)", id, type,
                     target);
}

}  // namespace

std::string xlsx_of(const WorkbookParts& parts) {
  std::map<std::string, std::string> files = {
      {"_rels/.rels", "<Relationships>" + relation("book", "officeDocument", "xl/workbook.xml") +
                          "</Relationships>"},
      {"xl/strings.xml", "<sst>" + parts.strings + "</sst>"},
      {"xl/styles.xml", "<styleSheet>" + parts.styles + "</styleSheet>"}};
  std::string relations =
      relation("text", "sharedStrings", "strings.xml") + relation("look", "styles", "styles.xml");
  std::string tabs;
  for (const auto& [name, rows] : parts.sheets) {
    const std::string part = fmt::format("sheet{}.xml", files.size());
    files["xl/" + part] =
        "<worksheet><sheetData>" + rows + "</sheetData>" + parts.after_rows + "</worksheet>";
    relations += relation(part, "worksheet", part);
    tabs += fmt::format(R"(<sheet name="{}" r:id="{}"/>)", name, part);
  }
  files["xl/_rels/workbook.xml.rels"] = "<Relationships>" + relations + "</Relationships>";
  files["xl/workbook.xml"] =
      "<workbook>" + parts.properties + "<sheets>" + tabs + "</sheets></workbook>";
  return zipped(files);
}

std::string rows_of(const std::vector<std::vector<std::string>>& rows) {
  std::string xml;
  for (const auto& row : rows) {
    xml += "<row>";
    for (const std::string& cell : row) {
      xml += cell.starts_with('<') ? cell : R"(<c t="inlineStr"><is><t>)" + cell + "</t></is></c>";
    }
    xml += "</row>";
  }
  return xml;
}

}  // namespace leafroute::test
