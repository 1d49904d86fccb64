CREATE TABLE "PeerGroupMember" (
  "groupId" TEXT NOT NULL,
  "companyId" TEXT NOT NULL REFERENCES "Company" ("id") ON DELETE CASCADE,
  PRIMARY KEY ("groupId", "companyId")
);
