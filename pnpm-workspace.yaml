# For `pnpm install` in a checkout. npm reads the same from `allowScripts` in package.json.
allowBuilds:
  better-sqlite3: true
  esbuild: true
  prisma: false
  "@prisma/engines": false
