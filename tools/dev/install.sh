# shellcheck shell=bash
# Installs the Debian and npm packages that a command needs and the machine lacks.

# packages_for GROUP: its Debian packages. Any Node from 18 on will do, wherever it came from.
packages_for() {
    local building=(cmake ninja-build ccache python3 python3-fonttools fonts-inter fonts-noto-cjk xz-utils
        debian-archive-keyring nlohmann-json3-dev libeigen3-dev libfmt-dev libfast-float-dev doctest-dev)
    local browsers=(chromium chromium-headless-shell firefox-esr)
    case $1 in
        native) echo "${building[@]}" g++ libcli11-dev libsdl2-dev libgl1-mesa-dri zenity ;;
        web) echo "${building[@]}" emscripten esbuild librsvg2-bin pngquant ;;
        lint) echo clang-format clang-tidy shellcheck mypy black ;;
        screens) echo "${browsers[@]}" mkdocs xvfb xdotool xclip x11-utils imagemagick python3-xlib ;;
        package) echo dpkg-dev desktop-file-utils git clang ;;
        reference) echo python3-numpy python3-scipy ;;
        fuzz) echo clang libclang-rt-dev ;;
        bench) echo time valgrind ;;
        npm) command -v npm >/dev/null || echo npm ca-certificates ;;
    esac
}

as_root() {
    if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

install_debian_packages() {
    local package missing=()
    for package in "$@"; do
        if ! dpkg-query --show --showformat '${db:Status-Status}\n' "$package" 2>/dev/null |
            grep -qx installed; then
            missing+=("$package")
        fi
    done
    ((${#missing[@]} > 0)) || return 0

    announce "Installing ${missing[*]}"
    as_root apt-get -qq -o Acquire::Retries=3 update || echo "Trying with the lists there are."
    as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -o Acquire::Retries=3 \
        -o DPkg::Lock::Timeout=300 -o Dpkg::Use-Pty=0 install --no-install-recommends "${missing[@]}"
}

install_npm_packages() {
    local installed=node_modules/.installed-lock.json
    cmp --silent package-lock.json "$installed" && return
    announce "Installing the npm packages"
    npm ci --ignore-scripts --no-audit --no-fund && cp package-lock.json "$installed"
}

# ImGui's sources come through apt's mirror, which apt knows only once it has package lists.
fetch_imgui() {
    [[ -f build/imgui/imgui.cpp ]] && return
    announce "Fetching Dear ImGui"
    [[ -n $(apt-get indextargets 'Origin: Debian') ]] || as_root apt-get -qq update
    tools/fetch-imgui.sh build/imgui
}

# install_tools GROUP...: any of native, web, lint, screens, package, bench and npm.
install_tools() {
    local group packages
    if command -v apt-get >/dev/null; then
        mapfile -t packages < <(for group in "$@"; do packages_for "$group"; done | xargs -rn1 | sort -u)
        locked install install_debian_packages "${packages[@]}" || die "apt could not install them"
        if [[ " $* " =~ \ (native|web)\  ]]; then
            locked install fetch_imgui || die "Dear ImGui could not be fetched"
        fi
    fi
    if [[ " $* " == *" npm "* ]]; then
        locked install install_npm_packages || die "npm could not install them"
    fi
}
