#!/usr/bin/env bash
# Usage: reuse-objects.sh BUILD COMPILER ARGUMENT...
#
# A compiler launcher that takes Raceway's objects from a finished build. What shows whether the
# new build is set up rightly is still compiled: the generated sources, those that need other
# libraries' headers, and the folder that defines the engine's entry points.
set -euo pipefail
build=$1
shift
[[ $* =~ \ -o\ ([^ ]+) ]] && object=${BASH_REMATCH[1]}
built=$build/CMakeFiles/${object#*CMakeFiles/}

if [[ -f $built && $object =~ \.(cpp|cxx)\.o$ && ! $object =~ /generated/|/unity_(base|api)_ ]]; then
    exec cp "$built" "$object"
fi
exec "$@"
