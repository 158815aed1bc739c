-- Asking the server, and telling the user when it won't answer. docs/protocol.md has the requests.

local M = {}

---@class nfa.Target
---@field textDocument lsp.TextDocumentIdentifier
---@field position? lsp.Position
---@field name? string

---@param message string
function M.warn(message)
  vim.notify('nfa: ' .. message, vim.log.levels.WARN)
end

--- The client of a buffer. Without one, the user is told why.
---@param buffer integer
---@return vim.lsp.Client?
function M.client(buffer)
  local client = vim.lsp.get_clients({ name = 'nfa', bufnr = buffer })[1]
  if client then
    return client
  elseif vim.bo[buffer].filetype ~= 'nfa' or vim.bo[buffer].buftype ~= '' then
    M.warn('this is not a .nfa file.')
  elseif vim.api.nvim_buf_get_name(buffer) == '' then
    M.warn('save this buffer under a name first.')
  else
    M.warn('the server is not running. See :checkhealth nfa')
  end
  return nil
end

--- The automaton under a window's cursor.
---@param client vim.lsp.Client
---@param window integer
---@return nfa.Target
function M.target(client, window)
  local encoding = client.offset_encoding --[[@as lsp.PositionEncodingKind]]
  return vim.lsp.util.make_position_params(window, encoding) --[[@as nfa.Target]]
end

--- Sends a request, again if an edit overtakes it.
---@param client vim.lsp.Client
---@param method string
---@param params table
---@param on_result fun(result: any)
---@param on_refusal? fun(message: string, reason?: string) by default, a warning
function M.ask(client, method, params, on_result, on_refusal)
  local refuse = on_refusal or M.warn
  local buffer = params.textDocument and vim.uri_to_bufnr(params.textDocument.uri)
  client:request(method, params, function(failure, result)
    if failure and failure.code == vim.lsp.protocol.ErrorCodes.ContentModified then
      M.ask(client, method, params, on_result, on_refusal)
    elseif failure then
      refuse(failure.message)
    elseif result and result.refusal then
      refuse(result.refusal.message, result.refusal.reason)
    else
      on_result(result)
    end
  end, buffer)
end

return M
