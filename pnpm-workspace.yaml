# For `pnpm install` in a checkout. npm has `allowScripts` in package.json.
allowBuilds:
  better-sqlite3: true
  esbuild: true
  msgpackr-extract: false
  prisma: false
  "@prisma/engines": false
