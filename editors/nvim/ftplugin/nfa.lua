if vim.b.did_ftplugin then
  return
end
vim.b.did_ftplugin = 1

vim.bo.commentstring = '# %s'
vim.bo.comments = ':#,://'
vim.cmd('setlocal formatoptions-=t')
vim.b.undo_ftplugin = 'setlocal commentstring< comments< formatoptions<'

require('nfa.server').attach(vim.api.nvim_get_current_buf())
