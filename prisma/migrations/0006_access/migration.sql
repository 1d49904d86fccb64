CREATE TABLE "Token" (
  "name" TEXT NOT NULL PRIMARY KEY,
  "hash" TEXT NOT NULL UNIQUE,
  "canWrite" BOOLEAN NOT NULL,
  "companies" TEXT,
  "createdAt" TEXT NOT NULL,
  "revokedAt" TEXT
);

ALTER TABLE "Revision" ADD COLUMN "importedBy" TEXT;

ALTER TABLE "Job" ADD COLUMN "startedBy" TEXT NOT NULL DEFAULT '';
