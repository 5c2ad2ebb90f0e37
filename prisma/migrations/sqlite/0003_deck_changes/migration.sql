-- CreateTable
CREATE TABLE "DeckChange" (
    "deckId" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "stage" TEXT NOT NULL,
    "token" TEXT NOT NULL,
    "dueAt" DATETIME NOT NULL,
    CONSTRAINT "DeckChange_deckId_fkey" FOREIGN KEY ("deckId") REFERENCES "Deck" ("id") ON DELETE RESTRICT ON UPDATE CASCADE
);

-- CreateTable
CREATE TABLE "CardChange" (
    "cardId" INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT,
    "deckId" INTEGER NOT NULL,
    "action" TEXT NOT NULL,
    "topicId" INTEGER,
    "position" INTEGER,
    "slug" TEXT,
    "kind" TEXT,
    "level" INTEGER,
    "promptWords" TEXT,
    "answerWords" TEXT,
    "content" JSONB,
    "revision" TEXT,
    "hash" TEXT,
    CONSTRAINT "CardChange_cardId_fkey" FOREIGN KEY ("cardId") REFERENCES "Card" ("id") ON DELETE RESTRICT ON UPDATE CASCADE,
    CONSTRAINT "CardChange_deckId_fkey" FOREIGN KEY ("deckId") REFERENCES "DeckChange" ("deckId") ON DELETE RESTRICT ON UPDATE CASCADE
);

-- CreateIndex
CREATE INDEX "CardChange_deckId_cardId_idx" ON "CardChange"("deckId", "cardId");
