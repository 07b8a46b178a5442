# Finds the tools the build needs and fetches what is missing. Sourced by `build` and `phlegra`,
# which set $root.

. "$root/features/org.phlegra.runtime/rootfiles/launch-helpers.sh"

readonly MAVEN_VERSION=3.9.16
display=()

say() { printf '%s\n' "$*" >&2; }
die() { say "phlegra: $*"; exit 1; }

# Installs Debian packages if that needs no password; otherwise prints the command that does.
install_packages() {
  local sudo=()
  command -v apt-get >/dev/null || die "install the equivalent of these Debian packages and try again: $*"
  if [ "$(id -u)" != 0 ]; then
    sudo -n true 2>/dev/null || die "run this and try again: sudo apt-get install $*"
    sudo=(sudo -n)
  fi
  say "Installing $*"
  { ${sudo[@]+"${sudo[@]}"} apt-get update -qq &&
    ${sudo[@]+"${sudo[@]}"} env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@"; } >/dev/null ||
    die "could not install $*; try: sudo apt-get install $*"
}

# Installs GTK 3, which the workbench needs on Linux.
use_gtk() {
  [[ $OSTYPE != linux* ]] || [[ $(PATH=$PATH:/sbin ldconfig -p 2>/dev/null) == *libgtk-3.so* ]] || install_packages libgtk-3-0
}

# Makes `maven` run on a display of its own, so that the workbench's tests leave the user's desktop alone.
use_virtual_display() {
  [[ $OSTYPE == linux* ]] || return 0
  use_gtk
  { command -v xvfb-run && command -v xauth; } >/dev/null || install_packages xvfb xauth
  display=(xvfb-run --auto-servernum --server-args="-screen 0 ${1:-1280x800}x24")
}

# Exports JAVA_HOME as a JDK of version 21 or newer.
use_jdk() {
  local home
  home=$(find_java javac) || { install_packages openjdk-21-jdk && home=$(find_java javac); } ||
    die "a JDK of version 21 or newer is needed; set JAVA_HOME to one"
  export JAVA_HOME=$home
}

# Sets $mvn to Maven 3.9 or newer. An older Maven fetches it, which honours the user's mirror.
use_maven() {
  local folder=$root/.build/maven
  mvn=$folder/apache-maven-$MAVEN_VERSION/bin/mvn
  [ -x "$mvn" ] && return
  command -v mvn >/dev/null || install_packages maven
  if mvn --batch-mode --version 2>/dev/null | grep -Eq 'Apache Maven 3\.(9|[1-9][0-9])\.'; then
    mvn=mvn
    return
  fi
  say "Fetching Maven $MAVEN_VERSION"
  rm -rf "$folder" "$folder.part"
  # Its own .mvn folder keeps the old Maven from loading Tycho, which it cannot run.
  mkdir -p "$folder.part/.mvn"
  (cd "$folder.part" &&
    mvn --batch-mode org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
      "-Dartifact=org.apache.maven:apache-maven:$MAVEN_VERSION:tar.gz:bin" -DoutputDirectory=. >fetch.log 2>&1 &&
    tar -xzf apache-maven-*.tar.gz && rm apache-maven-*.tar.gz) ||
    die "could not fetch Maven $MAVEN_VERSION; see $folder.part/fetch.log"
  mv "$folder.part" "$folder"
}

# Runs Maven on the checkout.
maven() {
  use_jdk
  use_maven
  (cd "$root" && ${display[@]+"${display[@]}"} "$mvn" --batch-mode --no-transfer-progress "$@")
}

# Prints the folder of the product built for a system and a processor (by default these ones), or nothing.
product_home() {
  local system=${1:-linux} processor=${2:-x86_64} own ini
  [ $# -gt 0 ] || case $OSTYPE in darwin*) system=macosx ;; msys* | cygwin*) system=win32 ;; esac
  # The processor is that of the JVM, which on a Mac need not be the shell's, so a lone product is taken as it is.
  [ $# -gt 0 ] || case $HOSTTYPE in arm64 | aarch64) processor=aarch64 ;; esac
  local folder=$root/releng/product/target/products/phlegra/$system
  for own in "$folder"/*/"$processor"; do [ ! -d "$own" ] || folder=$own; done
  ini=$(find "$folder" -maxdepth 7 -name config.ini 2>/dev/null | head -n 1)
  [ -z "$ini" ] || dirname "$(dirname "$ini")"
}

# The stamp bears the time at which the last good build began.
readonly STAMP=$root/releng/product/target/built

product_is_current() {
  [ -f "$STAMP" ] && [ -z "$(cd "$root" &&
    find pom.xml .mvn docs bundles/* features/* releng/product/* target-platform \
      \( -name target -o -name src_test -o -name '.*' ! -name .mvn \) -prune -o \
      \( -type f -o -path '*/src/*' \) -newer "$STAMP" -print | head -n 1)" ]
}

# Runs a Maven build that makes the product, and stamps it.
build_and_stamp() {
  mkdir -p "$root/.build"
  touch "$root/.build/started"
  maven "$@" && mv "$root/.build/started" "$STAMP"
}

# Waits until no other build runs in this checkout. The lock lasts until this shell ends.
lock_checkout() {
  mkdir -p "$root/.build"
  if command -v flock >/dev/null; then
    exec 9>"$root/.build/lock"
    flock 9
  fi
}
