# shellcheck shell=sh
# What ./flowgate, releng/test and benchmarks/run share. The caller sets $root to the checkout.

MAVEN_VERSION=3.9.16
cache=${root:?}/.cache

say() {
  printf 'flowgate: %s\n' "$*" >&2
}

fail() {
  say "$@"
  exit 2
}

# Sets os, ws and arch to the platform whose product runs here.
detect_platform() {
  case $(uname -sm) in
    'Darwin arm64') os=macosx ws=cocoa arch=aarch64 ;;
    Darwin*) os=macosx ws=cocoa arch=x86_64 ;;
    *) os=linux ws=gtk arch=x86_64 ;;
  esac
}

# Prints a checksum of the names and contents of the sources in some folders of the checkout.
fingerprint() (
  cd "$root" || exit
  find "$@" \( -name target -o -name src-gen -o -name '.polyglot.*' -o -name pom.tycho \
    -o -name .tycho-consumer-pom.xml -o -name .DS_Store -o -path '*/org.flowgate.model/plugin.properties' \) \
    -prune -o -type f -exec cksum {} + |
    LC_ALL=C sort | cksum | tr ' ' -
)

# Sets product to the folder that holds, or will hold, the product of the sources as they are now.
locate_product() {
  product=$cache/product-$(fingerprint pom.xml .mvn bundles features targetplatform \
    releng/codegen releng/org.flowgate.product)
}

# Waits until no other script builds in this checkout. The lock is a link that names its owner.
lock() {
  mkdir -p "$cache" 2>/dev/null && [ -w "$cache" ] || fail "cannot build: $root is not writable."
  waited=
  until ln -s "$$" "$cache/lock" 2>/dev/null; do
    owner=$(readlink "$cache/lock") || continue
    if kill -0 "$owner" 2>/dev/null || [ -d "/proc/$owner" ]; then
      [ -n "$waited" ] || say "waiting for the build that process $owner is running."
      waited=yes
      sleep 1
    elif [ "$(readlink "$cache/lock")" = "$owner" ]; then
      rm -f "$cache/lock"
    fi
  done
  trap unlock EXIT
  trap 'exit 130' INT TERM HUP
}

unlock() {
  rm -f "$cache/lock"
  trap - EXIT INT TERM HUP
}

check_jdk() {
  found=$("${JAVA_HOME:+$JAVA_HOME/bin/}javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p')
  [ "${found:-0}" -ge 17 ] || fail "building needs JDK 17 or later. Install one, or set JAVA_HOME."
}

# Tycho needs Maven 3.9. An older Maven can fetch it, through the user's own repository settings.
fetch_maven() (
  say "fetching Maven $MAVEN_VERSION, which Tycho needs."
  # Outside the checkout, whose .mvn folder an older Maven cannot load.
  download=$(mktemp -d) && cd "$download" || exit
  trap 'rm -rf "$download"' EXIT
  # shellcheck disable=SC2086
  mvn -B -q ${MAVEN_ARGS:-} org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy -DoutputDirectory=. \
    -Dartifact="org.apache.maven:apache-maven:$MAVEN_VERSION:tar.gz:bin" >&2 || exit
  tar -xzf apache-maven-*.tar.gz || exit
  # A site may keep its mirror in the settings of the installed Maven.
  [ ! -f "$1/conf/settings.xml" ] || cp "$1/conf/settings.xml" "apache-maven-$MAVEN_VERSION/conf"
  mv "apache-maven-$MAVEN_VERSION" "$cache"
)

# Sets maven to a Maven 3.9 command.
find_maven() {
  check_jdk
  maven=$cache/apache-maven-$MAVEN_VERSION/bin/mvn
  [ ! -x "$maven" ] || return 0
  command -v mvn >/dev/null || fail "building needs Maven 3.8 or later, and mvn is not on the PATH."
  about=$(cd / && mvn -B --version 2>/dev/null)
  case $about in
    *'Apache Maven 3.9.'*) maven=mvn ;;
    *) fetch_maven "$(echo "$about" | sed -n 's/^Maven home: //p')" || fail "could not fetch Maven $MAVEN_VERSION." ;;
  esac
}

# Runs Maven in the checkout, and shows its errors only if it fails. The first argument names the log.
maven_quietly() {
  log=$cache/$1.log
  shift
  find_maven
  (cd "$root" && "$maven" -B "$@") </dev/null >"$log" 2>&1 && return
  grep '^\[ERROR\]' "$log" | grep -v 'osgi\.platform' | head -n 40 >&2
  fail "the build failed. Its log is $log."
}

# Copies the product out of Maven's reach, so that the next build does not disturb a running program.
publish_product() {
  detect_platform
  if [ ! -d "$product" ]; then
    find "$cache" -maxdepth 1 -type d -name 'product-*' -mtime +0 -exec rm -rf {} +
    rm -rf "$cache/incoming"
    cp -R "$root/releng/org.flowgate.product/target/unpacked/$os.$ws.$arch" "$cache/incoming" &&
      mv "$cache/incoming" "$product" || fail "could not copy the product to $product."
  fi
}

# Sets product, and builds it if it is missing or stale.
ensure_product() {
  locate_product
  [ ! -d "$product" ] || return 0
  lock
  if [ ! -d "$product" ]; then
    say "building the product. The first build downloads its tools and takes about two minutes."
    detect_platform
    maven_quietly product clean package -DskipLint -Dquick -Dquick.os="$os" -Dquick.ws="$ws" -Dquick.arch="$arch"
    publish_product
  fi
  unlock
}

# Sets spark to the folder of the optional Spark module, and builds it if it is missing or stale.
# Call ensure_product first.
ensure_spark() {
  spark=$cache/spark-$(fingerprint spark bundles/org.flowgate.study)
  [ ! -d "$spark" ] || return 0
  lock
  if [ ! -d "$spark" ]; then
    say "setting up the Spark module. The first time, this downloads about 220 MB."
    find "$cache" -maxdepth 1 -type d -name 'spark-*' -mtime +0 -exec rm -rf {} +
    rm -rf "$root/spark/target"
    maven_quietly spark -f spark package -Dflowgate.lib="$product/lib"
    mv "$root/spark/target/spark" "$spark" || fail "could not move the Spark module to $spark."
  fi
  unlock
}
