---@meta
-- For the type checker: what Neovim 0.11 has, but does not describe.

---@class (partial) uv
---@field fs_realpath fun(path: string): string?
---@field fs_rename fun(path: string, new_path: string): boolean?, string?
---@field fs_stat fun(path: string): table?
