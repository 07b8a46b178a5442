# Keeps the classes that a command loads, so that it starts sooner: in an ahead-of-time cache from Java 25 on, and before
# that in a class archive. Sourced by `phlegra`, which sets $java_home, $cache, $jars, $main, $options and $own_options.
#
# A command that succeeds leaves a mark. The next run takes the mark and records its classes, and if that succeeds too, the
# cache is made from the record. The JVM checks a cache, and runs without one that is stale or damaged.

recording=

use_class_cache() {
  local command=$1 stamp folder version
  # Other options of the JVM, such as an agent, may rule a cache out.
  [[ $own_options =~ ^(\ |-(Xmx|D)[^\ ]*)*$ ]] || return 0
  [[ $command =~ ^[a-z]+$ && ${PHLEGRA_CACHE:-} != off && -f $java_home/lib/server/classes.jsa ]] || return 0
  stamp=$(LC_ALL=C TZ=UTC ls -lnL "$java_home/lib/modules" "${jars[@]}" | cksum)
  folder=$cache/classes-${stamp%% *}
  if [ ! -d "$folder" ]; then
    { rm -rf "$cache"/classes-* && mkdir -p "$folder"; } 2>/dev/null || return 0
  fi
  [[ $(<"$java_home/release") =~ JAVA_VERSION=\"([0-9]+) ]] && version=${BASH_REMATCH[1]}
  classes=$folder/$command
  if [ "$version" -ge 25 ]; then ahead_of_time=true; else ahead_of_time=false; fi

  if [ -f "$classes" ]; then
    options+=(-Xlog:disable -XX:+VerifySharedSpaces)
    if $ahead_of_time; then options+=("-XX:AOTCache=$classes"); else options+=("-XX:SharedArchiveFile=$classes"); fi
    return
  fi
  options+=("-Dphlegra.mark=$classes.mark")
  if [ -f "$classes.mark" ] && can_record "$folder" && rm "$classes.mark" 2>/dev/null; then
    recording=$classes.$$.part
    options+=(-Xlog:disable -XX:+UnlockDiagnosticVMOptions -XX:-DisplayVMOutput)
    plain_options=("${options[@]}")
    if $ahead_of_time; then
      options+=(-XX:AOTMode=record "-XX:AOTConfiguration=$recording")
    else
      options+=("-XX:ArchiveClassesAtExit=$recording")
    fi
  fi
}

# A JVM that cannot write its record fails, so there must be plenty of room. A limit on its memory would be recorded too.
can_record() {
  [[ -z $own_options && $(ulimit -f) == unlimited ]] &&
    [[ $(df -Pk "$1" 2>/dev/null) =~ \ ([0-9]+)\ +[0-9]+% ]] && [ "${BASH_REMATCH[1]}" -gt 1000000 ]
}

# Makes the cache once the JVM has ended. That takes a few seconds, for which nobody waits.
finish_class_cache() {
  [ -n "$recording" ] || return 0
  exec </dev/null >/dev/null 2>&1
  local made=$recording
  if [ -f "$classes.mark" ] && $ahead_of_time; then
    made=$recording.cache
    nice "$java_home/bin/java" "${plain_options[@]}" -XX:AOTMode=create "-XX:AOTConfiguration=$recording" "-XX:AOTCache=$made" \
      "${main[@]:0:2}" || rm -f "$made"
  fi
  if [ -f "$classes.mark" ]; then mv -f "$made" "$classes" || true; fi
  rm -f "$recording" "$made"
}
