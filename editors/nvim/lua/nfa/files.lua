-- Automata to and from other files: export, import, and a picture for the system's viewer.

local request = require('nfa.request')

local M = {}

---@alias nfa.Form 'written'|'dfa'|'minimal'

--- Replaces a file whole or not at all.
---@param path string
---@param text string
---@return boolean written
local function write(path, text)
  local draft = ('%s.%d.tmp'):format(path, vim.fn.getpid())
  local written, failure = pcall(function()
    local file = assert(io.open(draft, 'wb'))
    assert(file:write(text))
    assert(file:close())
    assert(vim.uv.fs_rename(draft, path))
  end)
  if not written then
    os.remove(draft)
    request.warn(('could not write %s: %s'):format(path, (tostring(failure):gsub('^.*tmp: ', ''))))
  end
  return written
end

---@param buffer integer
---@param target nfa.Target
---@param form nfa.Form
function M.preview(buffer, target, form)
  local client = request.client(buffer)
  if not client then
    return
  end
  request.ask(client, 'nfa/export', vim.tbl_extend('error', target, { format = 'svg', form = form }), function(picture)
    local path = vim.fn.tempname() .. '-' .. picture.fileName
    if write(path, picture.text) then
      local _, failure = vim.ui.open(path)
      if failure then
        request.warn(('no viewer was found, but the picture is in %s'):format(path))
      end
    end
  end)
end

---@class nfa.Export
---@field format string
---@field form nfa.Form
---@field path? string by default, the server's name for it, beside the buffer's file
---@field replace boolean

---@param client vim.lsp.Client
---@param export nfa.Export
function M.export(client, export)
  local source = vim.api.nvim_buf_get_name(0)
  local params = vim.tbl_extend('error', request.target(client, 0), { format = export.format, form = export.form })
  request.ask(client, 'nfa/export', params, function(result)
    local path = export.path or vim.fs.joinpath(vim.fs.dirname(source), result.fileName)
    local existing = vim.uv.fs_realpath(path)
    local shown = vim.fn.fnamemodify(path, ':~:.')
    if existing and existing == vim.uv.fs_realpath(source) then
      request.warn("an export can't replace the file that it is made from.")
    elseif existing and not export.replace then
      request.warn(('%s exists. :Nfa! export replaces it.'):format(shown))
    elseif write(existing or path, result.text) then
      vim.notify('nfa: wrote ' .. shown)
    end
  end)
end

--- The name of a `.nfa` file beside `path` that no file or buffer has yet.
---@param path string
---@return string
local function free_name(path)
  local stem = vim.fn.fnamemodify(path, ':p:r')
  local name, count = stem .. '.nfa', 1
  while vim.uv.fs_stat(name) or vim.fn.bufexists(name) == 1 do
    count = count + 1
    name = ('%s-%d.nfa'):format(stem, count)
  end
  return name
end

--- Opens another tool's file as `.nfa` text, in a new buffer that is not yet saved.
---@param path string
---@param labels 'jflap'|'lists'
function M.import(path, labels)
  local file, failure = io.open(path, 'rb')
  local bytes = file and file:read('*a')
  if file then
    file:close()
  end
  if not bytes then
    request.warn('could not read ' .. (failure or path))
    return
  end

  local client = require('nfa.server').ready_client()
  if not client then
    request.warn('the server did not start. See :checkhealth nfa')
    return
  end
  local params = { fileName = vim.fs.basename(path), base64 = vim.base64.encode(bytes), labels = labels }
  request.ask(client, 'nfa/import', params, function(result)
    local is_blank = vim.api.nvim_buf_get_name(0) == '' and not vim.bo.modified
    vim.cmd({ cmd = is_blank and 'edit' or 'split', args = { free_name(path) }, magic = { file = false } })
    vim.api.nvim_buf_set_lines(0, 0, -1, true, vim.split(result.text, '\n', { trimempty = true }))
    if #result.warnings > 0 then
      request.warn(table.concat(result.warnings, '\n'))
    end
  end)
end

return M
