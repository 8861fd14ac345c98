packages:
  - packages/*
  - apps/*
engineStrict: true
allowBuilds:
  esbuild: false
loglevel: info
# core names the other packages as optional peers, only to refuse old ones. They must not be fetched for it.
autoInstallPeers: false
