using CommandRunner.Cli;
using CommandRunner.Mcp;
using CommandRunner.Panel;
using CommandRunner.Roblox;
using PlaceTools;

return await new CommandHost(Tools.All).WithWorkspace(Place.Load).WithPanel().WithMcp().RunAsync(args);
