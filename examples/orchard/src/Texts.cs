using Vintagestory.API.Config;

namespace Orchard;

public static class Texts
{
    private const string Domain = "orchard";

    public static string Help(string action) => Lang.Get($"{Domain}:press-help-{action}");
}
