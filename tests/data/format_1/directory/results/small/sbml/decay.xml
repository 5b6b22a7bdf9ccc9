<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model name="Decay: decay" timeUnits="dimensionless">
    <listOfParameters>
      <parameter id="x" name="x" value="1" units="dimensionless" constant="false"/>
      <parameter id="k" name="k" value="2" units="dimensionless" constant="true"/>
    </listOfParameters>
    <listOfRules>
      <rateRule variable="x">
        <math xmlns="http://www.w3.org/1998/Math/MathML" xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">
          <apply>
            <plus/>
            <cn sbml:units="dimensionless"> 1 </cn>
            <apply>
              <times/>
              <cn sbml:units="dimensionless"> -1 </cn>
              <ci> k </ci>
              <ci> x </ci>
            </apply>
          </apply>
        </math>
      </rateRule>
    </listOfRules>
  </model>
</sbml>
