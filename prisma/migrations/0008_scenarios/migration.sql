CREATE TABLE "Scenario" (
  "id" TEXT NOT NULL PRIMARY KEY,
  "definition" TEXT NOT NULL
);
