-- Prints what the server says about the first key of the open file.

local function ask(method)
  local column = vim.api.nvim_get_current_line():find('grove:', 1, true)
  local params = { textDocument = vim.lsp.util.make_text_document_params(), position = { line = 0, character = column } }
  local _, answer = next(vim.lsp.buf_request_sync(0, method, params, 20000))
  return answer.result
end

local _, report = pcall(function()
  vim.wait(20000, function() return #vim.diagnostic.get(0) > 0 end)
  local definition = ask('textDocument/definition')[1]
  return {
    codes = vim.tbl_map(function(it) return it.code or it.user_data.lsp.code end, vim.diagnostic.get(0)),
    hover = ask('textDocument/hover').contents.value,
    definition = definition.targetUri or definition.uri,
  }
end)
io.stdout:write(vim.json.encode(report))
vim.cmd('quitall!')
