using Terraria.Localization;
using Terraria.ModLoader;

namespace Lanterns.Content;

public abstract class Lantern : ModItem
{
    public override string LocalizationCategory => "Items.Lights";
}

public class PaperLantern : Lantern
{
    public override LocalizedText Tooltip => base.Tooltip.WithFormatArgs(3);

    public string BurntOut => this.GetLocalizedValue("BurntOut");

    public string Refuel => Language.GetTextValue("Mods.Lanterns.Common.Refual");
}
