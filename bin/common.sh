# Shared by the commands in this folder: find the tools, build what is stale, run the host.

export BLOCKGTH_ROOT
BLOCKGTH_ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

has() { command -v "$1" >/dev/null 2>&1; }

# Installs the Debian packages that are missing, or prints the command if it may not.
install_packages() {
  local package missing=() as_root=()
  for package in "$@"; do
    dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  [ "$(id -u)" = 0 ] || as_root=(sudo -n)
  if ! has apt-get || ! ${as_root[@]+"${as_root[@]}"} true 2>/dev/null; then
    echo "BlockGTH needs more software. On Debian or Ubuntu, run:" >&2
    echo "  sudo apt-get install --no-install-recommends ${missing[*]}" >&2
    return 1
  fi
  echo "Installing ${missing[*]} ..." >&2
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

require_tools() {
  local needed=()
  has javac || needed+=(default-jdk-headless)
  has mvn || needed+=(maven)
  has matlab || has octave-cli || needed+=(octave libopenblas0-pthread)
  install_packages ${needed[@]+"${needed[@]}"}
}

maven() { (cd "$BLOCKGTH_ROOT" && mvn --batch-mode --no-transfer-progress "$@"); }

build_if_stale() {
  local jar
  jar=$(find "$BLOCKGTH_ROOT/target" -maxdepth 1 -name 'blockgth-*[0-9].jar' 2>/dev/null | head -n 1) || true
  if [ -z "$jar" ] || [ -n "$(find "$BLOCKGTH_ROOT/src/main" "$BLOCKGTH_ROOT/pom.xml" -newer "$jar")" ]; then
    echo "Building the jar ..." >&2
    maven --quiet -DjarOnly -Dmaven.test.skip=true package >&2
  fi
}

add_toolbox="addpath(fullfile(getenv('BLOCKGTH_ROOT'), 'matlab'));"

# Runs one line of code with the toolbox on the path. Paths reach it through the environment.
in_host() {
  local code="$add_toolbox $1"
  if has matlab; then
    matlab -batch "$code"
  else
    octave-cli -qfH --eval "$code"
  fi
}
