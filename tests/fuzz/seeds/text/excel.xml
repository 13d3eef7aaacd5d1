
<?xml version="1.0"?>
<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
<Styles><Style ss:ID="code"><NumberFormat ss:Format="0000"/></Style></Styles>
<Worksheet ss:Name="Stock"><Table>
<Row><Cell><Data ss:Type="String">sku</Data></Cell><Cell><Data>lot</Data></Cell><Cell><Data>expiry</Data></Cell><Cell ss:MergeAcross="1"><Data>bin</Data></Cell><Cell><Data>qty</Data></Cell></Row>
<Row><Cell ss:StyleID="code"><Data ss:Type="Number">17</Data><Comment><Data>Check</Data></Comment></Cell><Cell ss:MergeDown="1"><Data>L <B>1</B></Data></Cell><Cell ss:MergeDown="1"><Data ss:Type="DateTime">2027-04-03T00:00:00.000</Data></Cell><Cell><Data>A-1</Data></Cell><Cell ss:Index="6"><Data ss:Type="Number">1.5</Data></Cell></Row>
<Row><Cell><Data>Café</Data></Cell><Cell ss:Index="4"><Data>B-2</Data></Cell><Cell/><Cell ss:Formula="=1+2"><Data ss:Type="Number">3</Data></Cell></Row>
</Table></Worksheet></Workbook>
