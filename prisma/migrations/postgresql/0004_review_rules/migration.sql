-- AlterTable
ALTER TABLE "Learner" ADD COLUMN     "outOfNewCards" BOOLEAN;

-- AlterTable
ALTER TABLE "Review" ADD COLUMN     "rules" INTEGER;
