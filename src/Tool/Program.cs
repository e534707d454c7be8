using CommandRunner.Tool;

CompilerLocation.Register();
return await ToolHost.Create(new(args) { UsesCompilerServer = true }).RunAsync(args);
