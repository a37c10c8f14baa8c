using Vintagestory.API.Client;
using Vintagestory.API.Common;
using Vintagestory.API.Config;
using Vintagestory.API.Server;

namespace Orchard;

public class BlockPress : Block
{
    public string Title => Lang.Get("orchard:press-title");

    public string Describe(int fruits, float litres) => Lang.Get("orchard:press-contents", fruits, litres);

    public string NameOfFig(string state) => Lang.Get("orchard:item-fig-" + state);

    public WorldInteraction[] Help() => new[]
    {
        new WorldInteraction { ActionLangCode = "orchard:press-help-fil" },
        new WorldInteraction { ActionLangCode = "press-help-turn" },
    };

    public string Hint => Texts.Help("turn");

    public void Refuse(IServerPlayer player) => player.SendIngameError("pressfull");
}
