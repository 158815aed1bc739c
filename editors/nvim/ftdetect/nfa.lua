if vim.fn.has('nvim-0.8') == 1 then
  vim.filetype.add({ extension = { nfa = 'nfa', NFA = 'nfa' } })
else
  -- Too old to be served, but it takes the file type to say so.
  vim.cmd('autocmd BufRead,BufNewFile *.nfa set filetype=nfa')
end
