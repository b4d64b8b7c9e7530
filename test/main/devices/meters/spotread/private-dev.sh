#!/bin/sh
# Runs a command with a /dev of its own. Start it under `unshare`: without a USB bus, spotread reads
# every device in /dev, and it writes to every serial port.
set -eu
dev=$1
shift
mount -t tmpfs none "$dev"
mkdir -p "$dev/pts" "$dev/bus/usb/001"
for name in null urandom; do
  touch "$dev/$name"
  mount --bind "/dev/$name" "$dev/$name"
done
mount -t devpts -o newinstance,ptmxmode=0666 none "$dev/pts"
ln -s pts/ptmx "$dev/ptmx"
mount --rbind "$dev" /dev
exec "$@"
