-- What a picker may scan in place of a SKU.
CREATE TABLE sku_barcodes (
  sku_id INTEGER NOT NULL REFERENCES skus,
  barcode TEXT NOT NULL,
  PRIMARY KEY (sku_id, barcode)
) STRICT, WITHOUT ROWID;

CREATE VIEW barcodes AS SELECT code AS sku, barcode FROM sku_barcodes JOIN skus ON id = sku_id;
