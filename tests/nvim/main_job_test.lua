local test = ...
local Editor = require('editor')

test('a mistake is seen and fixed, the hover shows the DFA, and the action inserts it', function(nvim)
  nvim:open_served('main.nfa', Editor.SECOND_LAST)
  nvim:type('Goq2 -2-> q0<Esc>')
  nvim:await(nvim.problems, '^8:5 undefined%-symbol$')
  nvim:type('ccq3 -0-> q0<Esc>0')
  nvim:await(nvim.problems, '^8:1 unreachable%-state$')
  nvim:choose('gra', '^Remove')
  nvim:await(nvim.problems, '^$')
  assert(nvim:text() == Editor.SECOND_LAST, nvim:text())

  nvim:type('6GK')
  nvim:await(nvim.other_windows, '%* {q0, q2} +| {q0} +| {q0, q1}')
  assert(not nvim:other_windows():find('data:image'))

  nvim:choose('gra', '^Insert determinized table')
  local text = nvim:await(nvim.text, 'dfa N_dfa from N')
  assert(vim.endswith(text, [[
| -> {q0}         | {q0}     | {q0, q1}     |
|    {q0, q1}     | {q0, q2} | {q0, q1, q2} |
|  * {q0, q2}     | {q0}     | {q0, q1}     |
|  * {q0, q1, q2} | {q0, q2} | {q0, q1, q2} |
]]), text)
end)
