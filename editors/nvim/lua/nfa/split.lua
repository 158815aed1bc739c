-- A split that shows the DFA of the automaton under the cursor, as it is typed.

local request = require('nfa.request')

local M = {}

---@type integer? the split's buffer, while it is open
local view

---@type string[] the last table, kept under the message while the text is broken
local last_table = {}

--- Counts the requests, so that a late answer can't replace a newer one.
local asked = 0

---@param lines string[]
local function display(lines)
  if view and not vim.deep_equal(lines, vim.api.nvim_buf_get_lines(view, 0, -1, true)) then
    vim.bo[view].modifiable = true
    vim.api.nvim_buf_set_lines(view, 0, -1, true, lines)
    vim.bo[view].modifiable = false
  end
end

---@param window integer
local function refresh(window)
  local client = vim.lsp.get_clients({ name = 'nfa', bufnr = vim.api.nvim_win_get_buf(window) })[1]
  if not client then
    return
  end
  asked = asked + 1
  local turn = asked
  request.ask(client, 'nfa/table', request.target(client, window), function(result)
    if turn == asked then
      last_table = vim.split(result.text, '\n', { trimempty = true })
      display(last_table)
    end
  end, function(message, reason)
    if turn == asked then
      last_table = reason == 'broken' and last_table or {}
      display(vim.list_extend({ '# ' .. message:gsub('\n', ' ') }, last_table))
    end
  end)
end

local function open()
  local buffer = vim.api.nvim_create_buf(false, true)
  view, last_table = buffer, {}
  vim.api.nvim_buf_set_name(buffer, 'nfa://derived DFA')
  vim.bo[buffer].bufhidden = 'wipe'
  vim.bo[buffer].filetype = 'nfa'
  vim.bo[buffer].modifiable = false
  vim.keymap.set('n', 'q', M.toggle, { buffer = buffer, desc = 'Close the derived DFA' })
  local window = vim.api.nvim_open_win(buffer, false, { split = vim.o.columns >= 120 and 'right' or 'below' })
  vim.wo[window][0].wrap = false
  vim.wo[window][0].number = false

  local source = vim.api.nvim_get_current_win()
  local function follow()
    if vim.bo.filetype == 'nfa' and vim.bo.buftype == '' then
      source = vim.api.nvim_get_current_win()
    end
    if vim.api.nvim_win_is_valid(source) then
      refresh(source)
    end
  end

  local group = vim.api.nvim_create_augroup('nfa.split', {})
  require('nfa.features').on_change(group, follow)
  vim.api.nvim_create_autocmd({ 'CursorMoved', 'CursorMovedI', 'BufEnter' }, { group = group, callback = follow })
  vim.api.nvim_create_autocmd('BufWipeout', {
    group = group,
    buffer = buffer,
    callback = function()
      view = nil
      vim.api.nvim_del_augroup_by_id(group)
    end,
  })
  follow()
end

function M.toggle()
  if view then
    vim.api.nvim_buf_delete(view, {})
  elseif request.client(vim.api.nvim_get_current_buf()) then
    open()
  end
end

return M
