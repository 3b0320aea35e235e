#!/usr/bin/env bash
# Runs `make test` on another Debian release: test_newer.sh ROOTS SUITE [MAKE_ARGUMENT ...]
# The root ROOTS/SUITE is made once and kept. MIRROR overrides debootstrap's own mirror.
set -euo pipefail
[ "$(id -u)" -eq 0 ] || exec sudo --preserve-env=MIRROR,TRIGPOINT_REFERENCE_DATA bash "$0" "$@"
suite=${2:?usage: test_newer.sh ROOTS SUITE}
mkdir -p "$1"
root=$(realpath "$1")/$suite
shift 2
checkout=$(realpath "$(dirname "$0")/..")

exec 9>"$root.lock"
flock 9

if [ ! -e "$root/etc/debian_version" ] || [ -e "$root/debootstrap" ]; then
    command -v debootstrap >/dev/null || { apt-get update -qq; apt-get install -y -qq debootstrap; }
    keyring=/usr/share/keyrings/debian-archive-keyring.gpg
    [ -e "$keyring" ] || apt-get install -y -qq debian-archive-keyring
    # An older debootstrap has no script named after a newer release, and sid's serves them all.
    debootstrap --variant=minbase --include=make --keyring="$keyring" \
        "$suite" "$root" "${MIRROR:-}" sid
fi
cp -L /etc/resolv.conf /etc/hosts "$root/etc/"

# A copy keeps the root's caches out of the checkout. Its awkward name is part of the test.
copy="/opt/Prüfung mit Leerzeichen"
rm -rf "$root$copy"
mkdir -p "$root$copy"
git -C "$checkout" -c safe.directory="$checkout" ls-files -z -co --exclude-standard |
    tar -C "$checkout" --null --ignore-failed-read -T - -cf - | tar -C "$root$copy" -xf -

settings=(HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin DEBIAN_FRONTEND=noninteractive)
for name in http_proxy https_proxy no_proxy PIP_INDEX_URL OPENBLAS_NUM_THREADS; do
    [ -z "${!name:-}" ] || settings+=("$name=${!name}")
done
# pip inside trusts the certificates that this machine trusts.
cp -L /etc/ssl/certs/ca-certificates.crt "$root/opt/certificates.crt"
settings+=(PIP_CERT=/opt/certificates.crt)
[ -z "${TRIGPOINT_REFERENCE_DATA:-}" ] || settings+=(TRIGPOINT_REFERENCE_DATA=/mnt)

# The mounts live in a namespace of their own, so none is left behind, however this ends.
unshare --mount bash -euc '
    root=$1
    shift
    mount -t proc proc "$root/proc"
    mount -t tmpfs tmpfs "$root/dev/shm"
    [ -z "${TRIGPOINT_REFERENCE_DATA:-}" ] || mount -o bind,ro "$TRIGPOINT_REFERENCE_DATA" "$root/mnt"
    exec chroot "$root" "$@"
' - "$root" /usr/bin/env -i "${settings[@]}" bash -euc '
    cd "$1"
    shift
    make setup VENV=/opt/venv
    dpkg-query -W qgis python3 python3-numpy
    make VENV=/opt/venv "${@:-test}"
' - "$copy" "$@"
