CREATE TABLE "AuditEntry" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "at" TEXT NOT NULL,
  "by" TEXT NOT NULL,
  "kind" TEXT NOT NULL,
  "companyId" TEXT,
  "asOf" TEXT,
  "target" TEXT
) WITHOUT ROWID;
CREATE INDEX "AuditEntry_companyId_id_idx" ON "AuditEntry" ("companyId", "id");

ALTER TABLE "Job" ADD COLUMN "companies" TEXT;
