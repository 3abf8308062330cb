"""Warnings: what a user should know about a result that was computed all the same."""

from collections.abc import Iterable
from typing import NamedTuple

#: Each warning in English and in Japanese. A notice's detail says where it applies.
MESSAGES = {
    "bundled_catalogue": (
        "The bundled catalogue has mostly Mw and mb, used here as JMA magnitudes, and is thin "
        "before 1964. Use JMA's files for design work.",
        "同梱の地震カタログは主に Mw と mb であり、これを気象庁マグニチュードとして用いています。"
        "1964年より前は記録が少ないため、設計には気象庁のファイルを使用してください。",
    ),
    "unreadable_rows": (
        "Some catalogue rows could not be read and were left out.",
        "地震カタログに読み取れない行があり、除外しました。",
    ),
    "incomplete_rows": (
        "Some earthquakes have a magnitude but no time or position, and were left out.",
        "マグニチュードはあるものの時刻または位置のない地震を除外しました。",
    ),
    "unused_column": (
        "A header named in catalogue.columns is not in this file.",
        "catalogue.columns に指定された見出しが、次のファイルにありません。",
    ),
    "skipped_files": (
        "These files are not catalogues, going by their names, and were passed over.",
        "次のファイルは名前から地震カタログではないと判断し、読み込みませんでした。",
    ),
    "row_limit": (
        "A file has exactly as many rows as its service gives at most, so it was probably cut "
        "short. Download it again in shorter periods.",
        "行数が配信元の上限と一致しており、途中で打ち切られた可能性があります。"
        "期間を分けて再度ダウンロードしてください。",
    ),
    "depth_in_metres": (
        "Depths under a km header were plainly in metres, and were converted. Set "
        "catalogue.depth_unit to overrule.",
        "深さの値が明らかに m 単位のため、km に換算しました（catalogue.depth_unit "
        "で変更できます）。",
    ),
    "unusable_depth": (
        "Some depths were unreadable or impossible, and were taken as unknown.",
        "読み取れない、またはあり得ない深さの値を「不明」として扱いました。",
    ),
    "vague_dates": (
        "Some earthquakes have no month or day. They were placed at the start of their year or "
        "month.",
        "月または日が不明な地震は、その年または月の初めに置きました。",
    ),
    "no_preferred_magnitude": (
        "Some earthquakes have several magnitudes and none is marked as preferred. The first of "
        "Mw, JMA, Ms, ML and mb was taken.",
        "複数のマグニチュードがあり優先値の指定がない地震では、Mw、Mj、Ms、ML、mb "
        "の順に採用しました。",
    ),
    "missing_years": (
        "The catalogue does not cover these years in full, so they were left out, not taken as "
        "quiet. If it does cover them, set catalogue.covered_years.",
        "次の年はカタログの収録が不完全なため、静穏な年とはみなさず除外しました"
        "（収録済みであれば catalogue.covered_years を指定してください）。",
    ),
    "quiet_years": (
        "These years have no earthquake and count as quiet. If the record has a hole there, list "
        "them in catalogue.missing_years.",
        "次の年は地震がなく、静穏な年として数えました"
        "（欠測であれば catalogue.missing_years に指定してください）。",
    ),
    "holes": (
        "The record has a hole: no earthquake for far longer than its rate explains.",
        "発生頻度から説明できないほど長い、記録の空白期間があります。",
    ),
    "unused_correction": (
        "A magnitude correction matched no earthquake.",
        "どの地震にも該当しないマグニチュード補正があります。",
    ),
    "edge_of_catalogue": (
        "No earthquake in the catalogue lies beyond these sites on one side. If the files were cut "
        "to a region, the hazard is understated.",
        "次の地点は震央の分布範囲の外側にあります。カタログが地域で切り出されている場合、"
        "ハザードは過小評価になります。",
    ),
    "out_of_range": (
        "The attenuation model was used outside its range for some of the fitted annual maxima.",
        "当てはめに用いた年最大値の一部は、距離減衰式の適用範囲外で算定されています。",
    ),
    "comparison_out_of_range": (
        "These models, compared in the sensitivity table, were used outside their ranges for some "
        "of the fitted annual maxima. Only their own rows are affected.",
        "感度分析表で比較した次の距離減衰式では、当てはめに用いた年最大値の一部が適用範囲外で"
        "算定されています。影響はその式の行に限られます。",
    ),
    "map_out_of_range": (
        "In this many map cells, the attenuation model was used outside its range for a fitted "
        "annual maximum.",
        "次の数の地図セルでは、当てはめに用いた年最大値の一部が"
        "距離減衰式の適用範囲外で算定されています。",
    ),
    "ground_ignored": (
        "This attenuation model takes no account of the ground, so every ground type gets the "
        "same motion.",
        "この距離減衰式は地盤条件を考慮しないため、すべての地盤種別で同じ地震動になります。",
    ),
    "vs30_ignored": (
        "These sites give Vs30, which this attenuation model does not use.",
        "次の地点には Vs30 が指定されていますが、この距離減衰式では使用されません。",
    ),
    "short_record": (
        "The record is shorter than the service life, so k_k rests on a long extrapolation.",
        "記録期間が供用期間より短く、k_k は大幅な外挿に基づいています。",
    ),
    "fit_failed": (
        "These fits did not converge, and have no values.",
        "次の当てはめは収束せず、値がありません。",
    ),
    "poor_fit": (
        "The chosen distribution fits the annual maxima badly. Compare the other types in the "
        "sensitivity table.",
        "採用した分布形は年最大値への適合が良くありません。感度分析表で他の分布形と比較してください。",
    ),
    "reconstructed_piers": (
        "The piers are reconstructed from assumptions, not taken from the Ministry's drawings. "
        "Today's yield probability and γ_ra depend on them strongly; the target γ_ra hardly does.",
        "橋脚は仮定に基づいて再現したもので、建設省の標準設計図そのものではありません。"
        "現行の降伏確率と γ_ra はこの仮定に強く依存しますが、目標 γ_ra への影響はわずかです。",
    ),
    "no_current_factor": (
        "The piers as built can hardly yield, or hardly survive, so no γ_ra keeps today's safety.",
        "現行の橋脚の降伏確率がほぼ 0 または 1 のため、現行の安全性を保つ γ_ra は求まりません。",
    ),
    "failed_resamples": (
        "Some bootstrap resamples gave no value. An interval is left empty when over a tenth fail.",
        "ブートストラップ標本の一部で値が得られませんでした。1割を超える場合は区間を空欄にしています。",
    ),
    "wide_interval": (
        "The interval of k_k spans more than a factor of two: the record pins the load down only "
        "roughly.",
        "k_k の信頼区間の上限が下限の2倍を超えており、"
        "記録から荷重を精度よく定めることはできません。",
    ),
    "influential_year": (
        "Leaving out a single year moves k_k by more than a fifth.",
        "ある1年を除くだけで k_k が2割以上変化します。",
    ),
    "map_gaps": (
        "Some map cells have no value. The status column of map.csv says why.",
        "地図に値のないセルがあります。理由は map.csv の status 列に示しています。",
    ),
    "example_steel": (
        "The steel study ran on invented example tables. Give your own in studies.steel.",
        "鋼橋の検討には架空の例題データを用いています。studies.steel "
        "で実際のデータを指定してください。",
    ),
    "study_gaps": (
        "Some cases of a companion study have no value. Their status column says why.",
        "関連検討の一部のケースに値がありません。理由は各表の status 列に示しています。",
    ),
}


class Notice(NamedTuple):
    """A warning by its key in MESSAGES, and the files, sites or values that it is about."""

    code: str
    detail: str = ""

    def message(self, language: str = "en") -> str:
        return MESSAGES[self.code][language == "ja"]

    def __str__(self) -> str:
        return f"{self.message()} [{self.detail}]" if self.detail else self.message()


def grouped(notices: Iterable[Notice]) -> dict[str, list[str]]:
    """The details under each code, in order of first appearance."""
    groups: dict[str, list[str]] = {}
    for code, detail in dict.fromkeys(notices):
        groups.setdefault(code, []).extend(filter(None, [detail]))
    return groups
