using CommandRunner.Tool;

return await ToolHost.Create(new(args)).RunAsync(args);
