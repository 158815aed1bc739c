-- What can be done with the automaton under the cursor: inserting its DFAs, and running a word.

local request = require('nfa.request')

local M = {}

---@param actions lsp.CodeAction[]?
---@param title string
---@return lsp.CodeAction?
local function find(actions, title)
  return vim.tbl_filter(function(action)
    return action.title == title
  end, actions or {})[1]
end

--- Applies the code action that `choose` picks, or says why there is none.
---@param client vim.lsp.Client
---@param choose fun(actions: lsp.CodeAction[]?): lsp.CodeAction?, string the action, and what to say without one
local function apply_action(client, choose)
  local target = request.target(client, 0)
  local params = {
    textDocument = target.textDocument,
    range = { start = target.position, ['end'] = target.position },
    context = { diagnostics = {}, triggerKind = vim.lsp.protocol.CodeActionTriggerKind.Invoked },
  }
  request.ask(client, 'textDocument/codeAction', params, function(actions)
    local action, otherwise = choose(actions)
    if action and action.edit then
      vim.lsp.util.apply_workspace_edit(action.edit, client.offset_encoding --[[@as lsp.PositionEncodingKind]])
      return
    end
    -- If the DFA is refused too, that refusal is the reason.
    request.ask(client, 'nfa/table', target, function()
      request.warn(otherwise)
    end)
  end)
end

---@param client vim.lsp.Client
---@param replace boolean whether a table under the cursor, which may be the student's own, is to be replaced
function M.determinize(client, replace)
  apply_action(client, function(actions)
    local update = find(actions, 'Update determinized table')
    if update then
      return replace and update or nil, 'this table differs from the derived DFA. :Nfa! determinize replaces it.'
    end
    return find(actions, 'Insert determinized table'),
      'no table to insert: the cursor is not in an NFA, or its table is already there.'
  end)
end

---@param client vim.lsp.Client
function M.minimize(client)
  apply_action(client, function(actions)
    return find(actions, 'Insert minimal DFA'),
      'no table to insert: the cursor is not in an automaton, or it is already minimal.'
  end)
end

---@param client vim.lsp.Client
---@param word string
function M.run(client, word)
  local params = vim.tbl_extend('error', request.target(client, 0), { word = word })
  request.ask(client, 'nfa/run', params, function(run)
    local lines = vim.split(run.trace, '\n', { trimempty = true })
    vim.lsp.util.open_floating_preview(lines, '', { border = 'rounded', wrap = false })
  end)
end

return M
