-- CreateTable
CREATE TABLE "Account" (
    "id" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "learnerId" INTEGER NOT NULL,
    "platform" TEXT NOT NULL,
    "realm" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "dmChannelId" TEXT,
    "nextDailyAt" DATETIME,
    "recentEvents" TEXT NOT NULL DEFAULT '',
    CONSTRAINT "Account_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner" ("id") ON DELETE CASCADE ON UPDATE CASCADE
);

-- CreateIndex
CREATE INDEX "Account_platform_nextDailyAt_idx" ON "Account"("platform", "nextDailyAt");

-- CreateIndex
CREATE INDEX "Account_learnerId_idx" ON "Account"("learnerId");

-- CreateIndex
CREATE UNIQUE INDEX "Account_platform_realm_userId_key" ON "Account"("platform", "realm", "userId");

-- CreateIndex
CREATE INDEX "Session_studyDay_idx" ON "Session"("studyDay");

-- Every learner gets one account with the same id, so that a daily DM that waits in the queue still finds its person.
INSERT INTO "Account" ("id", "learnerId", "platform", "realm", "userId", "dmChannelId", "nextDailyAt", "recentEvents")
SELECT "id", "id", "platform", "realm", "userId", "dmChannelId", "nextDailyAt", "recentEvents" FROM "Learner";

-- The columns are dropped in place, since a copy of the table would lose its id counter.
DROP INDEX "Learner_platform_nextDailyAt_idx";
DROP INDEX "Learner_platform_realm_userId_key";
ALTER TABLE "Learner" DROP COLUMN "platform";
ALTER TABLE "Learner" DROP COLUMN "realm";
ALTER TABLE "Learner" DROP COLUMN "userId";
ALTER TABLE "Learner" DROP COLUMN "dmChannelId";
ALTER TABLE "Learner" DROP COLUMN "nextDailyAt";
ALTER TABLE "Learner" DROP COLUMN "recentEvents";
