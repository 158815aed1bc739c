# shellcheck shell=bash
# Sourced: installs code-server, which is VS Code's workbench and extension host behind a browser, and
# packs the extension unless NFA_VSIX names a package. Sets what workbench.mjs reads.

source "$(dirname "${BASH_SOURCE[0]}")/../../packaging/tools.sh"

CODE_SERVER_VERSION=4.139.1
CODE_SERVER_NODE_VERSION=24.21.0

need_node_modules "$ROOT/tests/vscode"
node_package=node-$(node_platform)
node_package=${node_package/darwin-arm64/bin-darwin-arm64}
prefix=$NFA_CACHE/code-server-$CODE_SERVER_VERSION
export CODE_SERVER=$prefix/code/node_modules/code-server CODE_SERVER_NODE=$prefix/node/node_modules/$node_package/bin/node

if [[ ! -f $prefix/installed ]]; then
  echo "Installing code-server $CODE_SERVER_VERSION" >&2
  (
    export npm_config_loglevel=error npm_config_audit=false npm_config_fund=false
    npm install --prefix "$prefix/node" "$node_package@$CODE_SERVER_NODE_VERSION"
    export npm_config_nodedir=$prefix/node/node_modules/$node_package
    PATH=$npm_config_nodedir/bin:$PATH
    npm install --prefix "$prefix/code" --ignore-scripts "code-server@$CODE_SERVER_VERSION"
    cd "$CODE_SERVER/lib/vscode" || exit
    npm install --omit=dev --ignore-scripts
    npm rebuild @vscode/spdlog @vscode/native-watchdog
  )
  touch "$prefix/installed"
fi

if [[ -z ${NFA_VSIX:-} ]]; then
  need_nfa
  export NFA_VSIX=$NFA_CACHE/nfa.vsix
  build_vsix "$NFA" "$NFA_VSIX"
fi
