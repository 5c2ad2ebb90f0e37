-- CreateTable
CREATE TABLE "DeckChange" (
    "deckId" INTEGER NOT NULL,
    "stage" TEXT NOT NULL,
    "token" TEXT NOT NULL,
    "dueAt" TIMESTAMP(3) NOT NULL,

    CONSTRAINT "DeckChange_pkey" PRIMARY KEY ("deckId")
);

-- CreateTable
CREATE TABLE "CardChange" (
    "cardId" INTEGER NOT NULL,
    "deckId" INTEGER NOT NULL,
    "action" TEXT NOT NULL,
    "topicId" INTEGER,
    "position" INTEGER,
    "slug" TEXT,
    "kind" TEXT,
    "level" INTEGER,
    "promptWords" TEXT,
    "answerWords" TEXT,
    "content" JSON,
    "revision" TEXT,
    "hash" TEXT,

    CONSTRAINT "CardChange_pkey" PRIMARY KEY ("cardId")
);

-- CreateIndex
CREATE INDEX "CardChange_deckId_cardId_idx" ON "CardChange"("deckId", "cardId");

-- AddForeignKey
ALTER TABLE "DeckChange" ADD CONSTRAINT "DeckChange_deckId_fkey" FOREIGN KEY ("deckId") REFERENCES "Deck"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CardChange" ADD CONSTRAINT "CardChange_cardId_fkey" FOREIGN KEY ("cardId") REFERENCES "Card"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CardChange" ADD CONSTRAINT "CardChange_deckId_fkey" FOREIGN KEY ("deckId") REFERENCES "DeckChange"("deckId") ON DELETE RESTRICT ON UPDATE CASCADE;
