-- Runs the files named. Each is given `test(name, [options,] body)`, and each body a Neovim of its own.

local Editor = require('editor')

local passed, failed = 0, 0

local function test(name, options, body)
  local editor = Editor.start(body and options or {})
  local ok, failure = xpcall(body or options, debug.traceback, editor)
  if ok then
    ok, failure = pcall(editor.raised_no_error, editor)
  end
  editor:stop()
  io.write(ok and 'ok      ' or 'FAILED  ', name, '\n', ok and '' or failure .. '\n')
  io.flush()
  passed, failed = passed + (ok and 1 or 0), failed + (ok and 0 or 1)
end

for _, file in ipairs(arg) do
  assert(loadfile(file))(test)
end
io.write(('%d passed, %d failed\n'):format(passed, failed))
vim.cmd(failed == 0 and 'quit' or 'cquit')
