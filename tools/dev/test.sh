# shellcheck shell=bash
# Runs doctest natively and as WebAssembly, and the JavaScript tests, into one tally.

# run_suite NAME SED-SCRIPT COMMAND...: the script turns the output into "PASSED FAILED".
run_suite() {
    local name=$1 script=$2 log status=0 suite_passed suite_failed
    shift 2
    announce "$name"
    log=$(mktemp)
    "$@" 2>&1 | tee "$log" || status=$?
    read -r suite_passed suite_failed < <(sed -nE "$script" "$log" | xargs)
    rm "$log"
    # A crash or a timeout may leave no count, or one that shows no failure.
    if ((status != 0 && ${suite_failed:-0} == 0)); then suite_failed=1; fi
    tally "$name" "${suite_passed:-0}" "${suite_failed:-0}"
}

run_doctest() {
    run_suite "$1" 's/^\[doctest\] test cases:.* ([0-9]+) passed \| +([0-9]+) failed.*/\1 \2/p' \
        timeout --foreground 1200 "${@:2}" --no-intro --no-colors
}

# One file at a time: software rendering keeps every core busy already.
run_node_tests() {
    run_suite "JavaScript tests" 's/^ℹ (pass|fail) ([0-9]+)$/\2/p' \
        timeout --foreground 900 node --test --test-reporter=spec --test-concurrency=1 "$@"
}

# build_or_finish native|web TARGET...
build_or_finish() {
    build "$@" && return
    tally "the $1 build" 0 1
    finish
}

# select_tests FILTER: sets the caller's cpp_files, js_files, doctest_filter and node_filter. The
# filter picks test files by their path or, if it is in no path, tests by their name.
select_tests() {
    local files selected
    mapfile -t files < <(sources '*.cpp' '*.test.js' | grep '^tests/' | grep -Ev '^tests/(bench|fixtures|fuzz)/')
    if selected=$(printf '%s\n' "${files[@]}" | grep --fixed-strings -- "$1"); then
        doctest_filter=("--source-file=$(paste -sd, <<<"$selected" | sed 's/^/*/; s/,/,*/g')")
    else
        selected=$(grep --files-with-matches --fixed-strings -- "$1" "${files[@]}") ||
            die "no test has \"$1\" in its path or its name"
        doctest_filter=("--test-case=*${1//,/\\,}*")
        node_filter=("--test-name-pattern=${1//[^[:alnum:] ]/.}")
    fi
    mapfile -t cpp_files < <(grep '\.cpp$' <<<"$selected")
    mapfile -t js_files < <(grep '\.js$' <<<"$selected")
}

# Linking and the tests of the interface leave a processor idle, which the other checks fill.
run_everything() {
    local cpp_files js_files doctest_filter node_filter
    select_tests ""
    install_tools native web lint screens package reference fuzz npm
    build_or_finish native build.ninja
    CONFIGURED=1 aside linters run_linters
    build_or_finish native raceway-tests raceway raceway-desktop
    aside doctest-native run_doctest "doctest, native" build/native/raceway-tests
    build_or_finish web raceway-tests dist
    aside doctest-wasm run_doctest "doctest, WebAssembly" node build/web/raceway-tests.cjs
    aside fuzzing run_fuzzers 3
    run_node_tests "${js_files[@]}"
    finish
}

# run_tests FILTER: with an empty filter, everything, the linters included.
run_tests() {
    local cpp_files js_files doctest_filter=() node_filter=()
    [[ -n $1 ]] || run_everything
    select_tests "$1"
    install_tools native web screens package reference npm

    if ((${#cpp_files[@]} > 0)); then
        build_or_finish native raceway-tests
        run_doctest "doctest, native" build/native/raceway-tests "${doctest_filter[@]}"
    fi
    if [[ ${cpp_files[*]} =~ tests/(core|catalogue|analysis|support)/ ]]; then
        build_or_finish web raceway-tests
        run_doctest "doctest, WebAssembly" node build/web/raceway-tests.cjs "${doctest_filter[@]}"
    fi
    if ((${#js_files[@]} > 0)); then
        build_or_finish native raceway raceway-desktop
        build_or_finish web dist
        run_node_tests "${node_filter[@]}" "${js_files[@]}"
    fi
    finish
}
