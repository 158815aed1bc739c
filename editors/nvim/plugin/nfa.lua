vim.api.nvim_create_user_command('Nfa', function(call)
  require('nfa.command').run(call.args, call.bang)
end, {
  nargs = '*',
  bang = true,
  desc = 'Work with the finite automaton under the cursor',
  complete = function(lead, line, cursor)
    return require('nfa.command').complete(lead, line:sub(1, cursor))
  end,
})
