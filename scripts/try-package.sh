#!/usr/bin/env bash
# Installs the packed package into an empty folder, and uses it there as users do.
# With --git it does the same from the git URL, which installs the last commit and builds it.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cd "$root"
tarball="$work/$(npm pack --silent --pack-destination "$work" | tail -n 1)"

sources=("$tarball")
if [ "${1:-}" = --git ]; then sources+=("git+file://$root"); fi

for source in "${sources[@]}"; do
  cd "$(mktemp -d -p "$work")"
  echo '{ "private": true, "type": "module" }' >package.json
  npm install --silent --no-audit --no-fund --prefer-offline "$source"
  examples=node_modules/dcat-crosswalk/data/examples
  crosswalk=node_modules/.bin/crosswalk

  # Between them these need the mappings, the shapes, the contexts, the code lists and the page's files.
  $crosswalk convert "$examples/data.json" --to dcat-ap -o catalog.jsonld --report report.html -q
  $crosswalk validate catalog.jsonld -q
  $crosswalk convert "$examples/wetlands-fgdc.xml" --to schema-org -o wetlands.jsonld -q
  $crosswalk site "$examples/data.json" --base https://example.org/ -o site -q
  test -s site/index.html

  $crosswalk serve --port 0 >serve.log 2>&1 &
  server=$!
  for _ in $(seq 100); do grep -q 'http://' serve.log && break || sleep 0.1; done
  page=$(node -e 'fetch(process.argv[1]).then((reply) => reply.text()).then(console.log)' "$(grep -o 'http://[0-9.:]*' serve.log | head -n 1)" || true)
  kill "$server"
  wait "$server" || true
  grep -qi '<title>' <<<"$page"

  cat >snippet.ts <<'END'
import { read, toSchemaOrg, type Finding } from 'dcat-crosswalk';

const { script, findings } = await toSchemaOrg({ identifier: 'a', title: 'Lakes', description: 'All lakes' });
const codes: Finding['code'][] = findings.map(({ code }) => code);
for await (const { pointer } of read('catalog.jsonld')) codes.push(pointer.term.value);
if (!script.includes('"Lakes"') || codes.length !== 3) throw new Error(script + codes.join());
END
  "$root/node_modules/.bin/tsc" --strict --module nodenext --target es2022 snippet.ts
  node snippet.js

  cat >page.ts <<'END'
import { convert } from 'dcat-crosswalk/core';

const content = '<metadata><idinfo><citation><citeinfo><title>Lakes</title></citeinfo></citation></idinfo></metadata>';
convert({ content }, { to: 'dcat' }).then(({ output }) => console.log(output));
END
  "$root/node_modules/.bin/tsc" --strict --module nodenext --target es2022 --noEmit page.ts
  "$root/node_modules/.bin/esbuild" page.ts --bundle --platform=browser --log-level=warning --outfile=bundle.cjs
  node bundle.cjs | grep '"Lakes"' >/dev/null
  echo "The package works when installed from ${source##*/}."
done
