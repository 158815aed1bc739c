-- `:checkhealth nfa`.

local server = require('nfa.server')

local M = {}

---@param program string
local function check_program(program)
  local found = vim.fn.exepath(program)
  local version = vim.trim(vim.system({ found, '--version' }, { text = true }):wait().stdout or '')
  if vim.startswith(version, 'nfa ') then
    vim.health.ok(('%s at %s'):format(version, found))
  else
    vim.health.error(found .. ' is some other program', 'See :help nfa-install')
  end
end

function M.check()
  local obstacle = server.obstacle()
  if obstacle and not (vim.health and vim.health.start) then
    error(obstacle, 0)
  end
  vim.health.start('nfa')
  if obstacle then
    vim.health.error(obstacle)
    return
  end

  vim.health.ok('Neovim is 0.11 or newer')
  local cmd = server.config().cmd
  if type(cmd) == 'table' then
    check_program(assert(cmd[1]))
  end
  if vim.filetype.match({ filename = 'homework.nfa' }) == 'nfa' then
    vim.health.ok('.nfa files get the file type nfa')
  else
    vim.health.error('.nfa files do not get the file type nfa', 'Load the plugin at start-up: see :help nfa-install')
  end
  if #vim.lsp.get_clients({ name = 'nfa' }) > 0 then
    vim.health.ok('The server is running')
  else
    vim.health.info('The server is not running. It starts when a .nfa file is opened.')
  end
end

return M
