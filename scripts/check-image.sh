#!/usr/bin/env bash
# Builds the Dockerfile with buildah, runs the image and checks it: npm run check:image
# It needs root and buildah on Linux, but no container engine and no image registry. The base image is assembled here
# from npm's Node.js 24 package and this machine's npm, shell and C library. Set NODE_IMAGE to use another one.
set -euo pipefail
cd "$(dirname "$0")/.."

scratch=$(mktemp -d)
server=
trap '[ -z "$server" ] || kill "$server" 2>/dev/null; rm -rf "$scratch"' EXIT
export STORAGE_DRIVER=vfs BUILDAH_ISOLATION=chroot BUILDAH_FORMAT=docker
buildah() { command buildah --root "$scratch/storage" --runroot "$scratch/run" "$@"; }

expect() {
  if [ "$2" != "$3" ]; then
    echo "FAILED $1: expected '$3', got '$2'" >&2
    exit 1
  fi
  echo "ok $1: $2"
}

assemble_base() {
  local root=$scratch/base package container
  mkdir -p "$root"/{bin,etc,root,tmp,usr/bin,usr/local/bin,usr/local/lib}
  package=$(npm pack --silent --pack-destination "$scratch" "node-linux-$(node -p process.arch)@24")
  tar -xzf "$scratch/$package" -C "$root/usr/local" --strip-components=1 package/bin/node
  cp -rL "$(dirname "$(readlink -f "$(command -v npm)")")/.." "$root/usr/local/lib/npm"
  ln -s ../lib/npm/bin/npm-cli.js "$root/usr/local/bin/npm"
  cp -L /bin/sh "$root/bin/"
  cp -L /usr/bin/env "$root/usr/bin/"
  ldd "$root/usr/local/bin/node" /bin/sh /usr/bin/env | grep -oP '/\S+(?= \(0x)' | sort -u | xargs cp -L --parents -t "$root"
  # The machine's certificate authorities, which a mirror of the registry may need.
  cp -L "${NODE_EXTRA_CA_CERTS:-/etc/ssl/certs/ca-certificates.crt}" "$root/etc/ca.pem"
  printf 'root:x:0:0::/root:/bin/sh\nnode:x:1000:1000::/tmp:/bin/sh\n' >"$root/etc/passwd"
  printf 'root:x:0:\nnode:x:1000:\n' >"$root/etc/group"
  container=$(buildah from scratch)
  buildah copy --quiet "$container" "$root" /
  buildah config --env PATH=/usr/local/bin:/usr/bin:/bin --env NODE_EXTRA_CA_CERTS=/etc/ca.pem "$container"
  buildah commit --quiet --rm "$container" "$1" >/dev/null
}

if [ -z "${NODE_IMAGE:-}" ]; then
  NODE_IMAGE=localhost/node-base
  assemble_base "$NODE_IMAGE"
fi
buildah build --tag localhost/ssml-normalizer --build-arg NODE_IMAGE="$NODE_IMAGE" \
  --build-arg NPM_CONFIG_REGISTRY="$(npm config get registry)" .

container=$(buildah from --pull-never localhost/ssml-normalizer)
port=$(node -e "const s = net.createServer().listen(0, '127.0.0.1', () => { console.log(s.address().port + ''); s.close(); })")
inside() { buildah run --env HOST=127.0.0.1 --env PORT="$port" "$container" -- "$@"; }
configured() {
  buildah inspect --type image localhost/ssml-normalizer |
    node -p "JSON.parse(fs.readFileSync(0, 'utf8')).Docker.config.$1.join('\n')"
}
mapfile -t start < <(configured Cmd)
mapfile -t healthcheck < <(configured 'Healthcheck.Test.slice(1)')
health() { inside "${healthcheck[@]}" 2>/dev/null && echo healthy || echo unhealthy; }

expect "Node.js version" "$(inside node -p 'process.versions.node.split(".")[0]')" 24
expect "user" "$(inside node -p 'String(process.getuid())')" 1000
expect "TypeScript in the image" "$(inside node -p 'String(fs.existsSync("node_modules/typescript"))')" false
expect "HEALTHCHECK before the start" "$(health)" unhealthy

inside "${start[@]}" >"$scratch/log" &
runner=$!
for _ in $(seq 200); do grep -q '"listening"' "$scratch/log" && break || sleep 0.1; done
server=$(grep -oP -m1 '"pid":\K\d+' "$scratch/log")
url=http://127.0.0.1:$port
say() { curl -sS --fail-with-body -H 'Accept: text/plain' --data-binary @- "$url/normalize"; }

expect "HEALTHCHECK" "$(health)" healthy
expect "a small request" "$(printf '<speak>Pay $5.</speak>' | say)" "Pay five dollars."
expect "a large request" "$(printf 'Pay $5. %.0s' $(seq 2000) | say | wc -w)" 6000
expect "/openapi.yaml" "$(curl -sS "$url/openapi.yaml" | cmp - openapi.yaml && echo same)" same

kill -TERM "$server"
server=
wait "$runner" && status=0 || status=$?
expect "exit status after SIGTERM" "$status" 0
