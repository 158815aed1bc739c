-- editors/try, in a terminal of the test's Neovim and with no terminal.
local test = ...
local Editor = require('editor')

local TRY = vim.env.NFA_ROOT .. '/editors/try'

--- An environment with the test's home, no desktop, and its `bin` first on the PATH.
local function environment(nvim, more)
  local path = nvim.home .. '/bin:' .. vim.env.PATH
  local env = { HOME = nvim.home, PATH = path, NFA = vim.env.NFA, NFA_CACHE = nvim.home .. '/cache', LANG = 'C.UTF-8' }
  return vim.tbl_extend('error', env, more or {})
end

local function stand_in(nvim, program, script)
  nvim:write('../bin/' .. program, '#!/bin/sh\n' .. script .. '\n')
  vim.fn.setfperm(nvim.home .. '/bin/' .. program, 'rwx------')
end

local function in_terminal(nvim, command, more)
  local options = { term = true, clear_env = true, env = environment(nvim, more) }
  nvim:lua('vim.o.columns = 160 vim.o.lines = 50 vim.fn.jobstart(...)', command, options)
end

test('editors/try with no terminal prints the diagnostics and the DFA', function(nvim)
  local done = vim.system({ TRY }, { clear_env = true, env = environment(nvim), cwd = nvim.folder }):wait()
  local output = done.stdout .. done.stderr
  assert(done.code == 0, output)
  assert(output:find('undefined%-symbol') and output:find('unreachable%-state') and output:find('{q0, q1, q2}'), output)
end)

test("editors/try opens Neovim, and leaves the user's configuration alone", function(nvim)
  stand_in(nvim, 'nvim', ('exec "%s" "$@"'):format(vim.v.progpath))
  vim.fn.mkdir(nvim.home .. '/.config/nvim', 'p')
  nvim:write('../.config/nvim/init.lua', 'vim.cmd.cquit()')
  in_terminal(nvim, { TRY, '--nvim' })
  nvim:await(nvim.text, 'nfa SecondLast[^\n]*Preview.*q %-c%-> r +■')
end)

test('editors/try with too old a Neovim says so, and prints', function(nvim)
  stand_in(nvim, 'nvim', 'exit 1')
  nvim:write('my file.nfa', Editor.SECOND_LAST)
  in_terminal(nvim, { TRY, 'my file.nfa' }, { OSTYPE = 'linux-gnu' })
  nvim:await(nvim.text, 'install Neovim 0.11.*{q0, q1, q2}')
end)

-- The desktop application is in no package registry, so this checks only what it would be asked to do.
test('editors/try gives VS Code a profile of its own', function(nvim)
  stand_in(nvim, 'code', 'echo "$@" >>asked')
  in_terminal(nvim, { TRY }, { DISPLAY = ':99' })
  local asked = nvim:await(function()
    return select(2, pcall(Editor.read, nvim.folder .. '/asked'))
  end, '%-%-install%-extension %S+/cache/try/nfa.vsix.*\n.*first%-steps.nfa\n$')
  local _, profiles = asked:gsub('%-%-user%-data%-dir %S+/cache/try/%S+ %-%-extensions%-dir %S+/cache/try/', '')
  assert(profiles == 2 and vim.uv.fs_stat(nvim.home .. '/cache/try/nfa.vsix'), asked)
end)
