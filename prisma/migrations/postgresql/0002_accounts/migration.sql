-- CreateTable
CREATE TABLE "Account" (
    "id" SERIAL NOT NULL,
    "learnerId" INTEGER NOT NULL,
    "platform" TEXT NOT NULL,
    "realm" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "dmChannelId" TEXT,
    "nextDailyAt" TIMESTAMP(3),
    "recentEvents" TEXT NOT NULL DEFAULT '',

    CONSTRAINT "Account_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Account_platform_nextDailyAt_idx" ON "Account"("platform", "nextDailyAt");

-- CreateIndex
CREATE INDEX "Account_learnerId_idx" ON "Account"("learnerId");

-- CreateIndex
CREATE UNIQUE INDEX "Account_platform_realm_userId_key" ON "Account"("platform", "realm", "userId");

-- CreateIndex
CREATE INDEX "Session_studyDay_idx" ON "Session"("studyDay");

-- AddForeignKey
ALTER TABLE "Account" ADD CONSTRAINT "Account_learnerId_fkey" FOREIGN KEY ("learnerId") REFERENCES "Learner"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Every learner gets one account with the same id, so that a daily DM that waits in the queue still finds its person.
INSERT INTO "Account" ("id", "learnerId", "platform", "realm", "userId", "dmChannelId", "nextDailyAt", "recentEvents")
SELECT "id", "id", "platform", "realm", "userId", "dmChannelId", "nextDailyAt", "recentEvents" FROM "Learner";
SELECT setval(pg_get_serial_sequence('"Account"', 'id'), COALESCE(MAX("id"), 0) + 1, false) FROM "Account";

DROP INDEX "Learner_platform_nextDailyAt_idx";
DROP INDEX "Learner_platform_realm_userId_key";
ALTER TABLE "Learner" DROP COLUMN "platform",
DROP COLUMN "realm",
DROP COLUMN "userId",
DROP COLUMN "dmChannelId",
DROP COLUMN "nextDailyAt",
DROP COLUMN "recentEvents";
