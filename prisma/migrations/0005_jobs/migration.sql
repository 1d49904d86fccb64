CREATE TABLE "Job" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "kind" TEXT NOT NULL,
  "state" TEXT NOT NULL,
  "percent" INTEGER NOT NULL,
  "outcome" TEXT,
  "seenAt" TEXT NOT NULL
);
