# Prints the home of the first Java of version 21 or newer that has the given tool (java or javac).
# Looks at JAVA_HOME, then the PATH, then the folders where systems keep their JVMs.
find_java() {
  local tool=$1 on_path link home line
  on_path=$(command -v "$tool") || on_path=
  while [ -L "$on_path" ]; do
    link=$(readlink "$on_path")
    [[ $link == /* ]] && on_path=$link || on_path=${on_path%/*}/$link
  done
  for home in "${JAVA_HOME:-}" "${on_path%/bin/*}" /usr/lib/jvm/* /usr/java/* /opt/java/* \
    /Library/Java/JavaVirtualMachines/*/Contents/Home /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/*; do
    [ -x "$home/bin/$tool" ] && [ -f "$home/release" ] || continue
    while read -r line; do
      if [[ $line =~ ^JAVA_VERSION=\"([0-9]+) ]] && [ "${BASH_REMATCH[1]}" -ge 21 ]; then
        printf '%s\n' "$home"
        return
      fi
    done <"$home/release"
  done
  return 1
}

# Tells whether arguments ask for the workbench: there are none, or the first is a file. No command has a dot or a slash.
wants_workbench() {
  [ $# -eq 0 ] || [[ $1 != -* && $1 == *[./]* ]]
}

has_display() {
  [[ $OSTYPE != linux* ]] || [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]
}

# Prints the kilobytes of the files and folders among some arguments, but for the folder of results.
size_of_inputs() {
  local previous= argument total=0 size rest inputs=()
  for argument; do
    if [ "$previous" != --out ] && [ -e "$argument" ]; then inputs+=("$argument"); fi
    previous=$argument
  done
  if [ ${#inputs[@]} -gt 0 ]; then
    while read -r size rest; do
      [[ $size == *[!0-9]* ]] || total=$((total + size))
    done < <(ls -RLsk -- "${inputs[@]}" 2>/dev/null | grep -v ':$')
  fi
  echo $total
}
