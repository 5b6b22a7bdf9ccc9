"""The report in a real browser, and text that stays text in every format."""

import csv
import os
import shutil
from io import StringIO

import pytest
from click.testing import CliRunner
from conftest import ROOT
from selenium import webdriver
from selenium.webdriver.common.by import By
from selenium.webdriver.support.select import Select
from selenium.webdriver.support.wait import WebDriverWait

from predprey.archive.layout import PACKAGE
from predprey.cli import main
from predprey.figures.chart import Table
from predprey.report.tables import as_csv, as_latex, as_markdown

MARKUP = "<img src=x onerror='window.hit = 1'></title><b>$\\bad{ {{ 7*7 }} &amp;"
PAPER = (
    (PACKAGE / "cli" / "starter.yaml")
    .read_text()
    .replace("A Rosenzweig-MacArthur model", f">-\n  {MARKUP}")
    .replace("    model: rosenzweig\n", f"    model: rosenzweig\n    label: >-\n      {MARKUP}\n")
    .replace("where: section 4", "where: </script><i>section 4")
    .replace("printed: 3.000", "printed: 3.100")
)


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    (folder / "paper.yaml").write_text(PAPER)
    arguments = ["check", str(folder / "paper.yaml"), "--report", str(folder / "report.html")]
    assert CliRunner().invoke(main, arguments, catch_exceptions=False).exit_code == 1
    return folder / "report.html"


@pytest.fixture(scope="module")
def browser():
    chromium, driver = (
        shutil.which("chromium") or shutil.which("google-chrome"),
        shutil.which("chromedriver"),
    )
    if not (chromium and driver):
        pytest.skip("no browser: install chromium and chromium-driver to test the report")
    options = webdriver.ChromeOptions()
    options.binary_location = chromium
    flags = "headless disable-gpu disable-quic no-first-run"
    flags += " disable-background-networking disable-component-update disable-sync"
    for flag in flags.split() + ["no-sandbox"] * (os.geteuid() == 0):
        options.add_argument(f"--{flag}")
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as opened:
        yield opened


@pytest.fixture
def page(browser, report):
    browser.get("about:blank")
    browser.get(report.as_uri())
    return browser


def visible(page):
    return [
        claim.get_attribute("id")
        for claim in page.find_elements(By.CLASS_NAME, "claim")
        if claim.is_displayed()
    ]


def test_the_page_is_one_file_with_figures_and_equations(page):
    assert page.execute_script("return performance.getEntriesByType('resource').length") == 0
    assert (
        page.execute_script("return [...document.images].map(image => image.naturalWidth > 500)")
        == [True] * 3
    )
    assert page.find_element(By.TAG_NAME, "mfrac").size["height"] > 20
    assert page.get_log("browser") == []
    assert [cell.text for cell in page.find_elements(By.CSS_SELECTOR, "#scoreboard td")] == [
        "5",
        "0",
        "1",
        "0",
    ]


def test_markup_stays_text(page):
    assert page.title == page.find_element(By.TAG_NAME, "h1").text == MARKUP
    assert page.execute_script("return window.hit") is None
    assert page.find_elements(By.CSS_SELECTOR, "b, i") == []


def test_a_discrepancy_shows_both_values_its_cause_and_evidence(page):
    text = page.find_element(By.ID, "claim-paper-enrichment").text
    assert all(
        part in text
        for part in (
            "discrepant",
            "3.100",
            "3.00000000000",
            "no cause found",
            "second route",
            "by enclosure",
            "Subject",
        )
    )


def test_search_filters_and_links(page):
    assert len(visible(page)) == 6
    Select(page.find_element(By.NAME, "kind")).select_by_visible_text("statement")
    assert visible(page) == ["claim-paper-type"]
    Select(page.find_element(By.NAME, "kind")).select_by_visible_text("all")
    page.find_element(By.NAME, "text").send_keys("COEXISTENCE")
    assert visible(page) == ["claim-paper-coexistence.x", "claim-paper-coexistence.y"]
    Select(page.find_element(By.NAME, "verdict")).select_by_visible_text("discrepant")
    assert (visible(page), page.find_element(By.ID, "count").text) == ([], "0 of 6 claims")

    page.execute_async_script(
        "onhashchange = () => arguments[0](); location.hash = 'claim-paper-type'"
    )
    assert len(visible(page)) == 6
    assert page.find_element(By.ID, "claim-paper-type").get_attribute("open")


def test_a_phone_needs_no_sideways_scrolling_and_print_hides_the_filters(page):
    phone = {"width": 360, "height": 740, "deviceScaleFactor": 2, "mobile": True}
    page.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", phone)
    assert page.execute_script("return document.documentElement.scrollWidth") <= 360
    page.execute_cdp_cmd("Emulation.clearDeviceMetricsOverride", {})
    page.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": "print"})
    assert not page.find_element(By.ID, "filters").is_displayed()
    page.execute_cdp_cmd("Emulation.setEmulatedMedia", {"media": ""})


@pytest.fixture(scope="module")
def errata_report(tmp_path_factory):
    file = tmp_path_factory.mktemp("errata") / "report.html"
    arguments = ["check", str(ROOT / "tests/data/errata_paper.yaml"), "--report", str(file)]
    assert CliRunner().invoke(main, arguments, catch_exceptions=False).exit_code == 0
    return file


def test_formulas_stand_one_above_the_other_in_brackets_that_stretch(browser, errata_report):
    browser.get(errata_report.as_uri())
    was, now = browser.find_elements(By.CSS_SELECTOR, ".erratum.step .formula")
    assert was.rect["x"] == now.rect["x"]
    assert was.rect["y"] + was.rect["height"] <= now.rect["y"]
    assert [side.find_element(By.CLASS_NAME, "changed").text for side in (was, now)] == ["+", "−"]
    fence, fraction = (now.find_element(By.CSS_SELECTOR, part) for part in (".fence", "mfrac"))
    assert fence.rect["height"] >= fraction.rect["height"] > 25
    assert fence.value_of_css_property("border-left-width") != "0px"
    assert browser.find_elements(By.CSS_SELECTOR, "b, i") == []


def test_the_gallery_leads_to_a_folded_item_and_the_contents_stay_in_view(browser, errata_report):
    browser.get(errata_report.as_uri())
    browser.execute_script("for (const f of document.querySelectorAll('details')) f.open = false")
    cards = browser.find_elements(By.CLASS_NAME, "card")
    assert [card.find_element(By.TAG_NAME, "img").is_displayed() for card in cards] == [True] * 4
    assert "does not reproduce\nThe rate is another." in cards[1].text
    cards[3].click()
    WebDriverWait(browser, 10).until(
        lambda page: page.find_element(By.CSS_SELECTOR, ".item:target[open] img").is_displayed()
    )
    place = "return [scrollY > 500, contents.getBoundingClientRect().top]"
    assert browser.execute_script(place) == [True, 0]

    Select(browser.find_element(By.NAME, "verdict")).select_by_visible_text("query")
    assert visible(browser) == ["claim-errata_paper-smudge"]
    Select(browser.find_element(By.NAME, "verdict")).select_by_visible_text("all")
    assert len(browser.find_elements(By.CSS_SELECTOR, "details[open]")) == 1


def test_tables_keep_text_as_text():
    table = Table(
        ["a|b", "c"], [["=1+1", "-0.5"], ["<i>*x*_\\", "@x, 5% & #"], ["-a*b", "-1e-3+2i"]]
    )
    cells = list(csv.reader(StringIO(as_csv(table))))
    assert cells[1:] == [["'=1+1", "-0.5"], ["<i>*x*_\\", "'@x, 5% & #"], ["'-a*b", "-1e-3+2i"]]
    assert as_markdown(table).splitlines()[0] == r"| a\|b | c |"
    assert r"&lt;i&gt;\*x\*\_\\" in as_markdown(table)
    assert r"\textless{}i\textgreater{}*x*\_\textbackslash{} & @x, 5\% \& \# \\" in as_latex(table)
