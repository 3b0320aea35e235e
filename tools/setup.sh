#!/usr/bin/env bash
# Installs what is missing on Debian or Ubuntu: QGIS from apt, and the test tools into a venv.
set -euo pipefail
venv=$1
here=$(dirname "$0")
python=/usr/bin/python3 # only the distribution's own Python imports qgis

missing=()
for package in qgis python3-qgis python3-numpy python3-pyproj python3-scipy python3-venv \
    python3-gdal libopenblas0-pthread qttools5-dev-tools fonts-dejavu-core git locales; do
    dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' || missing+=("$package")
done
if [ ${#missing[@]} -gt 0 ]; then
    sudo=()
    [ "$(id -u)" -eq 0 ] || sudo=(sudo)
    echo "Installing ${missing[*]}"
    "${sudo[@]}" apt-get update -qq || true # one unreachable third-party source must not stop us
    "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}"
fi

if ! cmp -s "$here/requirements.txt" "$venv/requirements.txt"; then
    # Making it again would hide QGIS for a moment from tests that are running in it.
    "$venv/bin/python" -c 'import pip, qgis' 2>/dev/null ||
        "$python" -m venv --system-site-packages "$venv"
    # QGIS, GDAL and SciPy are built against the system's NumPy, so pip must leave it alone.
    "$python" -c 'import numpy; print(f"numpy=={numpy.__version__}")' >"$venv/constraints.txt"
    "$venv/bin/python" -m pip install -q -c "$venv/constraints.txt" -r "$here/requirements.txt"
    cp "$here/requirements.txt" "$venv/requirements.txt"
fi

# From Debian 13 on, pyproj looks for its database under the venv. Tests use it before QGIS starts.
if [ ! -e "$venv/share/proj" ]; then
    mkdir -p "$venv/share"
    ln -sfn /usr/share/proj "$venv/share/proj"
fi

# pyproj 3.7 can crash background runs, so these are tested on it too: 3.7.2, or on Python 3.10
# the last one that it can have.
if [ ! -d "$venv/pyproj-3.7/pyproj" ]; then
    "$venv/bin/python" -m pip install -q --target "$venv/pyproj-3.7" --no-deps --no-compile \
        --only-binary :all: 'pyproj>=3.7,<=3.7.2'
fi

# NumPy's type stubs change with each release, and those of 2.2 reject even a loop over tolist().
# So that mypy says the same on every system, it reads Debian 12's. They are never imported.
stubs=1.24.2
if [ ! -d "$venv/stubs/numpy" ] && ! grep -qx "numpy==$stubs" "$venv/constraints.txt"; then
    "$venv/bin/python" -m pip install -q --target "$venv/stubs" --no-deps --no-compile \
        --only-binary :all: --python-version 3.11 "numpy==$stubs"
fi
