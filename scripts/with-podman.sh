#!/usr/bin/env bash
# Runs a command with a private podman service standing in for Docker. It needs podman and runc, and no network.
#
#   scripts/with-podman.sh mvn verify -Pcontainer
set -euo pipefail
scratch=$(mktemp -d)
mkdir "$scratch/docker" "$scratch/networks"
echo '{}' >"$scratch/docker/config.json"
echo 'unqualified-search-registries = []' >"$scratch/registries.conf"
cat >"$scratch/storage.conf" <<CONF
[storage]
driver = "vfs"
graphroot = "$scratch/images"
runroot = "$scratch/run"
CONF
cat >"$scratch/containers.conf" <<CONF
[containers]
netns = "none"
default_sysctls = []
default_ulimits = ["nofile=4096:4096", "nproc=4096:4096"]
log_driver = "k8s-file"
[engine]
runtime = "runc"
cgroup_manager = "cgroupfs"
events_logger = "file"
tmp_dir = "$scratch/tmp"
[network]
network_config_dir = "$scratch/networks"
CONF
export CONTAINERS_CONF=$scratch/containers.conf CONTAINERS_STORAGE_CONF=$scratch/storage.conf
export CONTAINERS_REGISTRIES_CONF=$scratch/registries.conf DOCKER_CONFIG=$scratch/docker DOCKER_HOST=unix://$scratch/podman.sock
export TESTCONTAINERS_RYUK_DISABLED=true TESTCONTAINERS_CHECKS_DISABLE=true TESTCONTAINERS_HOST_OVERRIDE=127.0.0.1

podman system service --time=0 "$DOCKER_HOST" &
service=$!
trap 'kill $service; wait $service || true; rm -rf "$scratch" || true' EXIT
until [ -S "$scratch/podman.sock" ]; do
  kill -0 $service
  sleep 0.2
done
"$@"
