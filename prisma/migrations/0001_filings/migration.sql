CREATE TABLE "Company" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "name" TEXT NOT NULL
);

CREATE TABLE "Revision" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "companyId" TEXT NOT NULL REFERENCES "Company" ("id") ON DELETE CASCADE,
  "asOf" TEXT NOT NULL,
  "number" INTEGER NOT NULL,
  "contentHash" TEXT NOT NULL,
  "file" TEXT NOT NULL,
  "importedAt" TEXT NOT NULL
);
CREATE UNIQUE INDEX "Revision_companyId_asOf_number_key" ON "Revision" ("companyId", "asOf", "number");

CREATE TABLE "RevisionInput" (
  "revisionId" TEXT NOT NULL PRIMARY KEY REFERENCES "Revision" ("id") ON DELETE CASCADE,
  "document" BLOB NOT NULL
);

CREATE TABLE "Assessment" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "revisionId" TEXT NOT NULL REFERENCES "Revision" ("id") ON DELETE CASCADE,
  "rules" TEXT NOT NULL,
  "engine" TEXT NOT NULL,
  "document" BLOB NOT NULL
);
CREATE INDEX "Assessment_revisionId_idx" ON "Assessment" ("revisionId");

CREATE TABLE "FigureValue" (
  "assessmentId" TEXT NOT NULL REFERENCES "Assessment" ("id") ON DELETE CASCADE,
  "key" TEXT NOT NULL,
  "value" TEXT,
  "missing" TEXT,
  PRIMARY KEY ("assessmentId", "key")
) WITHOUT ROWID;
